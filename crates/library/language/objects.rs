//! Questions about objects and their classes.

use std::rc::Rc;

use interp::prelude::*;
use value::Name;
use value::object::ClassInfo;

/// Test whether a value is an object of a class that is not built in.
///
/// tf = isobject(A)
///
/// Example:
///     tf = isobject(MException('demo:stop', 'Stopped.'))
#[builtin]
fn isobject(args: &mut Args) -> Result<bool> {
    Ok(matches!(args.value("A")?, Value::Object(_) | Value::Graphics(_)))
}

/// Test which handles have not been deleted.
///
/// tf = isvalid(h)
///
/// Example:
///     guard = onCleanup(@() disp('done'));
///     delete(guard)
///     tf = isvalid(guard)
#[builtin]
fn isvalid(args: &mut Args) -> Result<Value> {
    match args.value("h")? {
        Value::Object(objects) if objects.class.is_handle => {
            Ok(objects.elements.map(|object| object.is_valid()).into())
        }
        handles @ Value::Graphics(_) => args.interp.call_one("isgraphics", [handles]),
        other => Err(args.invalid("h", "a handle object", &other)),
    }
}

/// The public methods of a class.
///
/// names = methods(object)
/// names = methods(className)
///
/// Example:
///     names = methods('MException')
#[builtin]
fn methods(args: &mut Args) -> Result<Option<Value>> {
    listing(args, "Methods", Interpreter::method_names)
}

/// The public properties of a class.
///
/// names = properties(object)
/// names = properties(className)
///
/// Example:
///     names = properties('MException')
#[builtin]
fn properties(args: &mut Args) -> Result<Option<Value>> {
    listing(args, "Properties", Interpreter::property_names)
}

/// The classes that a class inherits from.
///
/// names = superclasses(object)
/// names = superclasses(className)
///
/// Example:
///     names = superclasses('onCleanup')
#[builtin]
fn superclasses(args: &mut Args) -> Result<Option<Value>> {
    listing(args, "Superclasses", |class| {
        class.ancestors.iter().filter(|name| !name.starts_with("matte.")).cloned().collect()
    })
}

/// The members of an enumeration.
///
/// [members, names] = enumeration(object)
/// [members, names] = enumeration(className)
///
/// Example:
///     [members, names] = enumeration('MException')
#[builtin]
fn enumeration(args: &mut Args) -> Result<(Value, Value)> {
    let Some(class) = class_of(args)? else { return Ok((Value::empty(), Value::cell_column([""; 0]))) };
    let names = Interpreter::member_names(&class);
    let members = names.iter().map(|name| args.interp.eval_alone(&format!("{}.{name}", class.name), Vec::new()));
    Ok((
        value::concat::vertical(members.collect::<Result<_>>()?)?,
        Value::cell_column(names.iter().map(|name| &**name)),
    ))
}

/// Test whether a value is a member of an enumeration.
///
/// tf = isenum(A)
///
/// Example:
///     tf = isenum(3)
#[builtin]
fn isenum(args: &mut Args) -> Result<bool> {
    Ok(matches!(args.value("A")?, Value::Object(objects) if !Interpreter::member_names(&objects.class).is_empty()))
}

/// Test whether an object has a method.
///
/// tf = ismethod(object, name)
///
/// Example:
///     tf = ismethod(MException('demo:stop', 'Stopped.'), 'throw')
#[builtin]
fn ismethod(args: &mut Args) -> Result<bool> {
    let (class, name) = (class_of(args)?, args.get::<String>("name")?);
    Ok(class.is_some_and(|class| Interpreter::method_names(&class).iter().any(|method| **method == *name)))
}

/// Test whether objects have a property.
///
/// tf = isprop(objects, name)
///
/// Example:
///     tf = isprop(MException('demo:stop', 'Stopped.'), 'message')
#[builtin]
fn isprop(args: &mut Args) -> Result<Array<bool>> {
    let (objects, name) = (args.value("objects")?, args.get::<String>("name")?);
    match &objects {
        Value::Object(objects) => {
            Array::filled(objects.elements.shape(), objects.class.property_index(&name).is_some())
        }
        Value::Graphics(_) | Value::Double(_) => Array::from_fn(objects.shape(), |index| {
            args.interp.call_one("get", [objects.element(index), name.as_str().into()]).is_ok()
        }),
        _ => Ok(Array::scalar(false)),
    }
}

/// `None` for the built-in classes.
fn class_of(args: &mut Args) -> Result<Option<Rc<ClassInfo>>> {
    match args.value("the object")? {
        Value::Object(objects) => Ok(Some(objects.class)),
        other => other
            .as_text()
            .filter(|name| Class::from_name(name).is_none())
            .map(|name| args.interp.find_class(&name))
            .transpose(),
    }
}

fn listing(args: &mut Args, title: &str, names_of: fn(&ClassInfo) -> Vec<Name>) -> Result<Option<Value>> {
    let class = class_of(args)?;
    let names = class.as_deref().map(names_of).unwrap_or_default();
    if args.nargout > 0 {
        return Ok(Some(Value::cell_column(names.iter().map(|name| &**name))));
    }
    let lines: String = names.iter().map(|name| format!("    {name}\n")).collect();
    let heading = class.map_or(format!("{title}: none."), |class| format!("{title} of class {}:", class.name));
    args.interp.print(&format!("\n{heading}\n\n{lines}\n")).map(|()| None)
}

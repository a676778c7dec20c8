//! The attribute that declares a builtin.

use proc_macro::TokenStream;
use quote::quote;
use syn::ext::IdentExt;
use syn::{Expr, ExprLit, ItemFn, Lit, LitStr, ReturnType, parse_macro_input};

/// Puts a function in the table of builtins, with its doc comment as its help.
///
/// The function takes `&mut Args` and returns a `Result` of anything that is `IntoOutputs`. Options:
///
/// - `name = "..."` where the name is no Rust identifier, and `alias = "..."` for each further name;
/// - `private` for a function that only the stdlib can call;
/// - `verbatim` for one whose errors are the script's own, so that its name is not put before them;
/// - `intrinsic = on_doubles!(|x| ...)` for the same result on real double scalars, which loops then call directly.
#[proc_macro_attribute]
pub fn builtin(options: TokenStream, item: TokenStream) -> TokenStream {
    let function = parse_macro_input!(item as ItemFn);
    let ident = &function.sig.ident;
    let mut names = vec![ident.unraw().to_string()];
    let (mut is_private, mut is_verbatim) = (false, false);
    let mut intrinsic = quote!(None);
    let option_parser = syn::meta::parser(|option| {
        match option.path.require_ident()?.to_string().as_str() {
            "name" => names[0] = option.value()?.parse::<LitStr>()?.value(),
            "alias" => names.push(option.value()?.parse::<LitStr>()?.value()),
            "private" => is_private = true,
            "verbatim" => is_verbatim = true,
            "intrinsic" => intrinsic = option.value()?.parse::<Expr>().map(|given| quote!(Some(#given)))?,
            _ => return Err(option.error("expected name, alias, private, verbatim or intrinsic")),
        }
        Ok(())
    });
    parse_macro_input!(options with option_parser);

    let ReturnType::Type(_, returned) = &function.sig.output else {
        return syn::Error::new(ident.span(), "a builtin returns a Result").to_compile_error().into();
    };
    let help = doc_comment(&function);
    // The help is MATLAB text, which rustdoc and clippy would misread as Markdown.
    let mut function = function.clone();
    function.attrs.retain(|attribute| !attribute.path().is_ident("doc"));
    quote! {
        #function

        ::interp::builtin::submit! {
            ::interp::builtin::Builtin {
                names: &[#(#names),*],
                help: #help,
                module: module_path!(),
                is_private: #is_private,
                is_verbatim: #is_verbatim,
                intrinsic: #intrinsic,
                max_outputs: <#returned as ::interp::builtin::IntoOutputs>::MAX,
                body: |args| ::interp::builtin::IntoOutputs::into_outputs(#ident(args)),
            }
        }
    }
    .into()
}

fn doc_comment(function: &ItemFn) -> String {
    let lines = function.attrs.iter().filter(|attribute| attribute.path().is_ident("doc")).filter_map(|attribute| {
        match &attribute.meta.require_name_value().ok()?.value {
            Expr::Lit(ExprLit { lit: Lit::Str(line), .. }) => Some(line.value()),
            _ => None,
        }
    });
    lines.map(|line| format!("{}\n", line.strip_prefix(' ').unwrap_or(&line))).collect()
}

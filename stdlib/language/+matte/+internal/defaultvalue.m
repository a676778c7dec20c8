function value = defaultvalue(dims, className)
% What a property with a size or a class, but without a default, starts as.
switch className
    case 'cell'
        value = cell(dims);
    case 'string'
        value = strings(dims);
    case 'struct'
        value = repmat(struct(), dims);
    case 'function_handle'
        value = [];
    case {'double', 'single', 'logical', 'char', 'int8', 'int16', 'int32', 'int64', ...
            'uint8', 'uint16', 'uint32', 'uint64'}
        value = cast(zeros(dims), className);
    otherwise
        if any(dims == 0)
            value = [];
        else
            value = repmat(feval(className), dims);
        end
end
end

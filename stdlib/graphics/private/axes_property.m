function result = axes_property(name, args)
% What xlim and its kin share. The result is a cell with the value that was asked for, or with nothing.
if ~isempty(args) && isobject(args{1}) && ~isscalar(args{1}) && all(isgraphics(args{1}, 'axes'))
    [ax, args] = deal(args{1}, args(2:end));
else
    [ax, args] = take_axes(args);
end
result = {};
if isempty(args)
    result = {get(ax, name)};
elseif ~isscalar(args)
    error('MATLAB:TooManyInputs', 'Too many input arguments: give the values as one vector.');
elseif ~is_text_scalar(args{1})
    set(ax, name, args{1});
elseif strcmpi(args{1}, 'mode')
    result = {get(ax, [name 'Mode'])};
elseif any(strcmpi(args{1}, {'auto', 'manual'}))
    set(ax, [name 'Mode'], args{1});
elseif any(strcmp(name, {'XLim', 'YLim', 'ZLim'}))
    set(ax, [name 'itMethod'], args{1}, [name 'Mode'], 'auto');
else
    set(ax, name, args{1});
end
end

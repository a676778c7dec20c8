function value = optimget(options, name, default)
% Read one of the options that optimset makes.
%
% value = optimget(options, name)
% value = optimget(options, name, default)    for an option that is not set
%
% Example:
%     tolerance = optimget(optimset('TolX', 1e-8), 'TolX', 1e-4)
options = optimset(struct(), options);
value = options.(validatestring(name, fieldnames(options), '', 'The option''s name'));
if isempty(value) && nargin > 2
    value = default;
end
end

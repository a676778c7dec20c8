function out = clf(varargin)
% Empty the figure.
%
% clf
% clf reset     also resets its properties
% clf(f, ...)
%
% Example:
%     plot(1:3), clf
[f, args] = take_figure(varargin);
resets = ~isempty(args) && ~isempty(validatestring(args{1}, {'reset'}));
delete(findall(f, '-depth', 1, '-not', 'Type', 'figure'));
if resets
    reset(f);
    set(f, 'Colormap', default_colormap());
end
if nargout > 0
    out = f;
end
end

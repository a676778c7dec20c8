function h = gco(f)
% The figure's current object, which is empty unless CurrentObject has been set.
%
% h = gco
% h = gco(f)
%
% Example:
%     h = gco
if nargin == 0
    f = get(0, 'CurrentFigure');
end
h = get(f, 'CurrentObject');
end

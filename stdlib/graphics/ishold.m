function tf = ishold(ax)
% Test whether hold is on.
%
% tf = ishold
% tf = ishold(ax)
%
% Example:
%     hold on, tf = ishold
if nargin == 0
    ax = gca;
end
tf = strcmp(get(ancestor(ax, 'axes'), 'NextPlot'), 'add');
end

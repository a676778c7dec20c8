function f = gcf()
% The current figure, which is opened if there is none.
%
% f = gcf
%
% Example:
%     set(gcf, 'Color', 'w')
f = get(0, 'CurrentFigure');
if isempty(f)
    f = figure;
end
end

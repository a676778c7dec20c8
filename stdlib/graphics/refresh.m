function refresh(f)
% Show a figure again.
%
% refresh
% refresh(f)
%
% Example:
%     plot(1:3), refresh
if nargin == 0
    f = gcf;
end
set(f, 'Visible', get(f, 'Visible'));
drawnow
end

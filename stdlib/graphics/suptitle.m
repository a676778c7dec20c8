function out = suptitle(text)
% Put a title above all the axes of a figure. The older name of sgtitle.
%
% h = suptitle(text)
%
% Example:
%     subplot(1, 2, 1), subplot(1, 2, 2), suptitle('Before and after')
h = sgtitle(text);
if nargout > 0
    out = h;
end
end

function chosen = menu(heading, varargin)
% Ask for one of several choices, and give its number; 0 if there is no answer.
%
% k = menu(heading, a, b, ...)
% k = menu(heading, choices)
%
% Example:
%     if false, k = menu('Filter', 'Mean', 'Median'), end
narginchk(2, Inf);
choices = cellfun(@(choice) reshape(cellstr(string(choice)), 1, []), varargin, 'UniformOutput', false);
chosen = sum(listdlg('PromptString', heading, 'ListString', [choices{:}], 'SelectionMode', 'single', 'InitialValue', []));
end

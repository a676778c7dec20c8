function options = statset(varargin)
% Make or change the 'Options' of kmeans.
%
% options = statset(name, value, ...)         'MaxIter', 'Display' or 'UseParallel', which never changes a result
% options = statset(old, name, value, ...)
% options = statset('kmeans')                 its defaults
%
% Example:
%     labels = kmeans([1; 2; 11; 12], 2, 'Options', statset('MaxIter', 500));
if nargin == 1 && is_text_scalar(varargin{1})
    validatestring(varargin{1}, {'kmeans'}, '', 'The function');
    varargin = {'MaxIter', 100, 'Display', 'off'};
elseif nargin > 0 && isstruct(varargin{1})
    varargin = [reshape([fieldnames(varargin{1}), struct2cell(varargin{1})]', 1, []), varargin(2:end)];
end
options = named_options(varargin, 'Display', [], 'MaxIter', [], 'UseParallel', []);
end

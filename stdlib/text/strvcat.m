function text = strvcat(varargin)
% Stack text in rows padded with spaces, leaving out empty inputs.
%
% text = strvcat(a, b, ...)
%
% Example:
%     text = strvcat('one', '', 'three')
if nargin == 1 && iscell(varargin{1})
    varargin = varargin{1};
end
parts = varargin(~cellfun('isempty', varargin));
text = '';
if ~isempty(parts)
    text = char(parts{:});
end
end

function out = waitbar(fraction, varargin)
% Show how far a long task has come, as a bar in the terminal.
%
% h = waitbar(fraction, message)
% waitbar(fraction)                 moves the newest bar
% waitbar(fraction, h)
% waitbar(fraction, h, message)
% close(h) or delete(h) removes it
%
% Example:
%     h = waitbar(0, 'Filtering');
%     waitbar(0.5, h)
%     close(h)
validateattributes(fraction, {'numeric'}, {'scalar', 'real'}, '', 'fraction');
if nargin > 1 && ~is_text_scalar(varargin{1}) && ~iscell(varargin{1})
    [h, varargin] = deal(handle(varargin{1}), varargin(2:end));
elseif nargin == 1
    h = findall(0, '-depth', 1, 'Tag', 'TMWWaitbar');
else
    h = [];
end
if isempty(h)
    % The bar belongs to a figure that is never drawn, and leaves the terminal when that goes.
    h = newgraphics('figure', 0, 'IntegerHandle', 'off', 'Visible', 'off', 'HandleVisibility', 'off', 'Tag', 'TMWWaitbar');
    setappdata(h, 'Cleanup', onCleanup(@() reportprogress('', [])));
end
h = h(1);
if ~isempty(varargin)
    setappdata(h, 'Message', strjoin(cellstr(varargin{1}), ' '));
    % There is no button with which to cancel; Ctrl-C does that.
    properties = reshape(varargin(2:end), 2, []);
    properties(:, strcmpi(properties(1, :), 'CreateCancelBtn')) = [];
    set(h, properties{:});
end
reportprogress(char(getappdata(h, 'Message')), fraction);
if nargout > 0
    out = h;
end
end

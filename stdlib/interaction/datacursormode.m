function datacursormode(varargin)
% Read coordinates with the mouse. The viewer always shows them, so this opens it if a person is there.
%
% datacursormode on
% datacursormode off
%
% Example:
%     plot(1:3), datacursormode on
pan(varargin{:});
end

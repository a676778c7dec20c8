function varargout = textread(filename, varargin)
% Read a formatted text file into a variable for each conversion. textscan is its successor.
%
% [A, B, ...] = textread(filename, format, ...)    the other arguments are those of strread
% A = textread(filename)                           a matrix of numbers
%
% Example:
%     writecell({'coin', 12; 'ring', 30}, 'areas.txt', 'Delimiter', ' ');
%     [names, areas] = textread('areas.txt', '%s %d')
[varargout{1:max(nargout, 1)}] = strread(fileread(filename), varargin{:});
end

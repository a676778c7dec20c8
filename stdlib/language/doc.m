function doc(varargin)
% Show the help of a function, as help does.
%
% doc name
%
% Example:
%     doc imshow
help(varargin{:});
end

function varargout = gather(varargin)
% Give the inputs back: every array in matte is already in main memory.
%
% [a, b, ...] = gather(a, b, ...)
%
% Example:
%     A = gather(magic(3))
varargout = varargin;
end

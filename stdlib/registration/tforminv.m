function varargout = tforminv(varargin)
% Map points backward through a transformation from maketform.
%
% U = tforminv(T, X)             the last dimension of X holds each point's coordinates; also tforminv(X, T)
% [u, v] = tforminv(T, x, y)     an array for each coordinate, on either side or both
%
% Example:
%     [u, v] = tforminv(maketform('affine', [2 0; 0 3; 1 1]), 21, 61)
varargout = through_tform(varargin, 'inverse_fcn', 'ndims_out', nargout);
end

function varargout = tformfwd(varargin)
% Map points forward through a transformation from maketform.
%
% X = tformfwd(T, U)             the last dimension of U holds each point's coordinates; also tformfwd(U, T)
% [x, y] = tformfwd(T, u, v)     an array for each coordinate, on either side or both
%
% Example:
%     [x, y] = tformfwd(maketform('affine', [2 0; 0 3; 1 1]), 10, 20)
varargout = through_tform(varargin, 'forward_fcn', 'ndims_in', nargout);
end

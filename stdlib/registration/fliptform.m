function T = fliptform(T)
% Swap the two directions of a transformation from maketform.
%
% F = fliptform(T)
%
% Example:
%     U = tformfwd(fliptform(maketform('affine', [2 0; 0 3; 1 1])), [21 61])
require_tform(T);
[T.ndims_in, T.ndims_out, T.forward_fcn, T.inverse_fcn] = deal(T.ndims_out, T.ndims_in, T.inverse_fcn, T.forward_fcn);
end

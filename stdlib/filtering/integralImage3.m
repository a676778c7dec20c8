function J = integralImage3(V)
% The running sums of a volume.
%
% J = integralImage3(V)   J(r + 1, c + 1, p + 1) is the sum of V(1:r, 1:c, 1:p)
%
% Example:
%     J = integralImage3(ones(2, 2, 2));
validateattributes(V, {'numeric', 'logical'}, {'real', '3d'}, '', 'V');
J = [];
if ~isempty(V)
    J = padarray(cumsum(cumsum(cumsum(double(V), 1), 2), 3), [1 1 1], 'pre');
end
end

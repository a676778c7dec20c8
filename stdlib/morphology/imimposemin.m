function J = imimposemin(I, BW, varargin)
% Change an image so that its only regional minima are where a marker is set.
%
% J = imimposemin(I, BW)
% J = imimposemin(I, BW, conn)
%
% Example:
%     J = imimposemin(uint8([5 2 6 1 7]), [0 1 0 0 0])
validateattributes(I, {'numeric'}, {'real'}, '', 'I');
validateattributes(BW, {'numeric', 'logical'}, {'real', 'size', size(I)}, '', 'BW');
% Raising the rest a little keeps the markers below it.
step = 1;
if isfloat(I)
    finite = I(isfinite(I));
    step = 0.001 * (max(finite) - min(finite));
    if isempty(step) || step == 0
        step = 0.1;
    end
end
marker = I;
marker(:) = Inf;
marker(BW ~= 0) = -Inf;
J = imcomplement(imreconstruct(imcomplement(marker), imcomplement(min(I + step, marker)), varargin{:}));
end

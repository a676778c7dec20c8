function SE = translate(SE, shift)
% Move a structuring element away from its origin.
%
% SE2 = translate(SE, [down right ...])
%
% Example:
%     moved = imdilate(magic(4), translate(strel(1), [1 2]))
SE = translate(as_element(SE), shift);
end

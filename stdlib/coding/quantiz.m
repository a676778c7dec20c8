function [index, quantized, distortion] = quantiz(signal, partition, codebook)
% Quantise a signal.
%
% index = quantiz(signal, partition)    how many of the rising limits lie below each value
% [index, quantized, distortion] = quantiz(signal, partition, codebook)
%                                       the codebook has a value for each index; distortion is the mean squared error
%
% Example:
%     [index, quantized] = quantiz([0.2 1 1.7], [0.5 1.5], [0 1 2])
validateattributes(signal, {'numeric'}, {'vector', 'real'}, '', 'The signal');
validateattributes(partition, {'numeric'}, {'vector', 'real', 'nondecreasing'}, '', 'The partition');
index = zeros(size(signal));
for limit = partition(:)'
    index = index + (signal > limit);
end
if nargout > 1
    narginchk(3, 3);
    validateattributes(codebook, {'numeric'}, {'vector', 'real', 'numel', numel(partition) + 1}, '', 'The codebook');
    quantized = reshape(codebook(index + 1), 1, []);
    distortion = mean((double(signal(:)') - double(quantized)) .^ 2);
end
end

function B = blkdiag(varargin)
% Put matrices along the diagonal of a larger one.
%
% B = blkdiag(A1, A2, ...)
%
% Example:
%     B = blkdiag(1, [2 3; 4 5])
if ~all(cellfun(@ismatrix, varargin))
    error('MATLAB:blkdiag:inputMustBe2D', 'The blocks must be matrices.');
end
rows = cumsum([0, cellfun('size', varargin, 1)]);
columns = cumsum([0, cellfun('size', varargin, 2)]);
samples = cellfun(@(A) A([]), varargin, 'UniformOutput', false);
B = zeros(rows(end), columns(end), 'like', [samples{:}]);
for k = 1:nargin
    B(rows(k) + 1:rows(k + 1), columns(k) + 1:columns(k + 1)) = varargin{k};
end
end

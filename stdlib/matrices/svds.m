function [U, S, V, flag] = svds(A, k, sigma, varargin)
% A few singular values and vectors of a large matrix.
%
% s = svds(A)                 the 6 largest
% s = svds(A, k, which)       'largest', 'smallest', 'smallestnz', or a number to be near
% s = svds(..., options)      'Tolerance', 'MaxIterations' and 'SubspaceDimension'
% [U, S, V, flag] = svds(...)
%
% Only the largest are found without a full decomposition.
%
% Example:
%     s = svds(magic(6), 2)
validateattributes(A, {'float', 'logical'}, {'2d'}, '', 'A');
if nargin < 2
    k = 6;
end
if nargin < 3
    sigma = 'largest';
elseif ~isnumeric(sigma)
    sigma = validatestring(sigma, {'largest', 'smallest', 'smallestnz'}, '', 'The choice of values');
end
[A, k, flag] = deal(double(A), min([k, size(A)]), 0);
options = krylov_options(varargin, k);
if strcmp(sigma, 'largest') && min(size(A)) > max(500, 2 * options.SubspaceDimension)
    by_size = @(d, count) numel(d):-1:numel(d) - count + 1;
    [basis, ~, flag] = restarted_arnoldi(@(x) ((A * x)' * A)', size(A, 2), k, by_size, true, options);
    [U, S, V] = svd(A * basis, 'econ');
    V = basis * V;
else
    [U, S, V] = svd(full(A), 'econ');
    s = diag(S);
    if isnumeric(sigma)
        [~, chosen] = sort(abs(s - sigma));
    elseif strcmp(sigma, 'largest')
        chosen = 1:numel(s);
    else
        chosen = flip(find(strcmp(sigma, 'smallest') | s > max(size(A)) * eps(max(s))));
    end
    chosen = sort(chosen(1:min(k, end)));
    [U, S, V] = deal(U(:, chosen), S(chosen, chosen), V(:, chosen));
end
if flag && nargout < 4
    warning('MATLAB:svds:PartialConvergence', 'Not all singular values converged.');
end
if nargout < 2
    U = diag(S);
end
end

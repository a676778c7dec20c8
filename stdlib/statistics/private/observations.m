function [X, rest] = observations(X, rest)
% The data of cov and corrcoef with one variable in each column, and the arguments that follow it.
X = as_float(X);
if ~isempty(rest) && ~is_text_scalar(rest{1}) && ~(isscalar(rest{1}) && ~isscalar(X)) && ~(isempty(rest{1}) && ~isempty(X))
    if numel(rest{1}) ~= numel(X)
        error('MATLAB:cov:XYlengthMismatch', 'The two variables have %d and %d elements.', numel(X), numel(rest{1}));
    end
    X = [X(:), as_float(rest{1}(:))];
    rest(1) = [];
elseif isrow(X) && ~isempty(X) || isequal(size(X), [0 0])
    X = X(:);
end
validateattributes(X, {'float'}, {'2d'}, '', 'The data');
end

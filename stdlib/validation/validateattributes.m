function validateattributes(A, classes, attributes, varargin)
% Raise an error unless an array has one of some classes and all of some attributes.
%
% validateattributes(A, classes, attributes)
% validateattributes(A, classes, attributes, position)
% validateattributes(A, classes, attributes, functionName, variableName, position)
%
% Shape:   '2d' '3d' 'column' 'row' 'scalar' 'scalartext' 'vector' 'square' 'diag' 'nonempty' 'nonsparse'
% Values:  'binary' 'even' 'odd' 'integer' 'real' 'finite' 'nonnan' 'nonnegative' 'nonzero' 'positive'
% Order:   'increasing' 'decreasing' 'nondecreasing' 'nonincreasing'
% Followed by a value:  'size' (NaN for any length) 'numel' 'ncols' 'nrows' 'ndims' '>' '>=' '<' '<='
%
% Example:
%     validateattributes([2 4], {'numeric'}, {'vector', 'even', '<=', 10})
if ~iscellstr(classes)
    classes = as_names(classes);
end
has_class = isempty(classes);
for k = 1:numel(classes)
    has_class = has_class || isa(A, classes{k});
end
if ~has_class
    [prefix, subject] = validation_subject(varargin{:});
    error([prefix 'invalidType'], '%s must be %s, not %s.', subject, strjoin(classes, ' or '), class(A));
end
if ~iscell(attributes)
    attributes = as_names(attributes);
end
k = 1;
while k <= numel(attributes)
    name = lower(char(attributes{k}));
    if any(strcmp(name, {'size', 'numel', 'ncols', 'nrows', 'ndims', '>', '>=', '<', '<='}))
        if k == numel(attributes)
            error('MATLAB:validateattributes:notEnoughArguments', 'The attribute ''%s'' needs a value.', name);
        end
        k = k + 1;
        [holds, problem, demand] = compare(A, name, attributes{k});
    else
        [holds, problem] = has_attribute(A, name);
        demand = ['be ' name];
    end
    if ~holds
        [prefix, subject] = validation_subject(varargin{:});
        error([prefix problem], '%s must %s.', subject, demand);
    end
    k = k + 1;
end
end

function [holds, problem, demand] = compare(A, name, limit)
switch name
    case 'size'
        holds = ndims(A) <= max(numel(limit), 2) && all(size(A, 1:numel(limit)) == limit(:)' | isnan(limit(:)'));
        [problem, demand] = deal('incorrectSize', 'have the size %s');
    case 'numel'
        [holds, problem, demand] = deal(numel(A) == limit, 'incorrectNumel', 'have %s elements');
    case 'ncols'
        [holds, problem, demand] = deal(size(A, 2) == limit, 'incorrectNumcols', 'have %s columns');
    case 'nrows'
        [holds, problem, demand] = deal(size(A, 1) == limit, 'incorrectNumrows', 'have %s rows');
    case 'ndims'
        [holds, problem, demand] = deal(ndims(A) == limit, 'incorrectNumdims', 'have %s dimensions');
    case '>'
        [holds, problem, demand] = deal(all(A(:) > limit), 'notGreater', 'be greater than %s');
    case '>='
        [holds, problem, demand] = deal(all(A(:) >= limit), 'notGreaterEqual', 'be at least %s');
    case '<'
        [holds, problem, demand] = deal(all(A(:) < limit), 'notLess', 'be less than %s');
    case '<='
        [holds, problem, demand] = deal(all(A(:) <= limit), 'notLessEqual', 'be at most %s');
end
if ~holds
    demand = sprintf(demand, mat2str(limit));
end
end

function [holds, problem] = has_attribute(A, name)
problem = ['expected' upper(name(1)) name(2:end)];
is_number = isnumeric(A) || islogical(A);
switch name
    case '2d'
        [holds, problem] = deal(ismatrix(A), 'expected2D');
    case '3d'
        [holds, problem] = deal(ndims(A) <= 3, 'expected3D');
    case 'column'
        holds = iscolumn(A);
    case 'row'
        holds = isrow(A);
    case 'scalar'
        holds = isscalar(A);
    case 'scalartext'
        holds = is_text_scalar(A);
    case 'vector'
        holds = isvector(A);
    case 'square'
        holds = ismatrix(A) && size(A, 1) == size(A, 2);
    case 'diag'
        holds = is_number && ismatrix(A) && size(A, 1) == size(A, 2) && isdiag(A);
    case 'nonempty'
        holds = ~isempty(A);
    case 'nonsparse'
        holds = ~issparse(A);
    case 'binary'
        holds = is_number && all(A(:) == 0 | A(:) == 1);
    case 'even'
        holds = is_number && isreal(A) && all(mod(A(:), 2) == 0);
    case 'odd'
        holds = is_number && isreal(A) && all(mod(A(:), 2) == 1);
    case 'integer'
        holds = is_number && isreal(A) && (~isfloat(A) || all(isfinite(A(:)) & A(:) == floor(A(:))));
    case 'real'
        holds = isreal(A);
    case 'finite'
        holds = all(isfinite(A(:)));
    case 'nonnan'
        [holds, problem] = deal(~isfloat(A) || ~any(isnan(A(:))), 'expectedNonNaN');
    case 'nonnegative'
        holds = ~any(A(:) < 0);
    case 'nonzero'
        [holds, problem] = deal(~any(A(:) == 0), 'expectedNonZero');
    case 'positive'
        holds = ~any(A(:) <= 0);
    case 'increasing'
        holds = is_ordered(A, @gt);
    case 'decreasing'
        holds = is_ordered(A, @lt);
    case 'nondecreasing'
        [holds, problem] = deal(is_ordered(A, @ge), 'expectedNonDecreasing');
    case 'nonincreasing'
        [holds, problem] = deal(is_ordered(A, @le), 'expectedNonIncreasing');
    otherwise
        error('MATLAB:validateattributes:unknownAttribute', 'There is no attribute ''%s''.', name);
end
end

function tf = is_ordered(A, follows)
if isrow(A)
    A = A(:);
end
tf = all(follows(A(2:end, :), A(1:end - 1, :)), 'all');
end

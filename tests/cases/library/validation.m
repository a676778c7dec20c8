%% inputParser tells optional text from the name of a parameter
p = inputParser;
p.addOptional('mode', 'a', @ischar);
p.addParameter('Gain', 1, @(x) validateattributes(x, {'numeric'}, {'positive'}));
p.parse('ga', 3);
same(p.Results, struct('Gain', 3, 'mode', 'a'));
p.parse('b', struct('Gain', 4));
same(p.Results, struct('Gain', 4, 'mode', 'b'));
same(p.UsingDefaults, cell(1, 0));
fails(@() p.parse('Gain', -1), 'MATLAB:expectedPositive');
fails(@() p.parse(5), 'MATLAB:InputParser:ArgumentFailedValidation');
fails(@() p.parse('b', 'Colour', 1), 'MATLAB:InputParser:UnmatchedParameter');
fails(@() p.parse('b', 'Gain'), 'MATLAB:InputParser:ParamMissingValue');

%% inputParser follows its settings
p = inputParser;
addRequired(p, 'x');
addParameter(p, 'Size', {});
addParameter(p, 'Sigma', 2);
fails(@() parse(p));
fails(@() parse(p, 0, 'Si', 1), 'MATLAB:InputParser:AmbiguousParameter');
q = copy(p);
q.KeepUnmatched = true;
q.CaseSensitive = true;
parse(q, 0, 'size', 1);
same(q.Unmatched, struct('size', 1));
same(q.Results.Size, {});
same(p.KeepUnmatched, false);

%% validateattributes names the function in its identifier
validateattributes([1 2; 3 3], {'double'}, {'square', 'increasing', 'numel', 4, '>', 0});
fails(@() validateattributes(1, {'char'}, {}, 'mine', 'x', 2), 'MATLAB:mine:invalidType');
fails(@() validateattributes([1 2], {'numeric'}, {'size', [2 NaN]}), 'MATLAB:incorrectSize');
fails(@() validateattributes(NaN, {'numeric'}, {'nonnan'}), 'MATLAB:expectedNonNaN');
same(validatestring('lin', {'linear', 'line'}), 'line');
same(validatestring('R', ["red", "green"]), "red");
fails(@() validatestring('x', {'a'}), 'MATLAB:unrecognizedStringChoice');

%% each validator refuses what it should
refused = {'Positive', {0}; 'Negative', {0}; 'Nonnegative', {-1}; 'Nonpositive', {1}; 'Nonzero', {0}; 'Finite', {Inf}
    'NonNan', {NaN}; 'Nonmissing', {NaN}; 'Integer', {Inf}; 'Real', {1i}; 'Numeric', {true}; 'NumericOrLogical', {'a'}
    'Float', {int8(1)}; 'Nonempty', {[]}; 'Nonsparse', {sparse(1)}; 'Sparse', {1}; 'ScalarOrEmpty', {1:2}; 'Row', {[1; 2]}
    'Column', {1:2}; 'Matrix', {ones(1, 1, 2)}; 'Vector', {[]}; 'Text', {1}; 'TextScalar', {{'a'}}; 'NonzeroLengthText', {""}
    'ValidVariableName', {'1a'}; 'File', {'absent'}; 'Folder', {'absent'}; 'GreaterThan', {1, 1}; 'GreaterThanOrEqual', {0, 1}
    'LessThan', {1, 1}; 'LessThanOrEqual', {2, 1}; 'A', {1, 'char'}; 'UnderlyingType', {1, 'single'}; 'Member', {3, 1:2}
    'InRange', {1, 0, 1, 'exclude-upper'}};
for row = refused'
    fails(@() feval(['mustBe' row{1}], row{2}{:}), ['MATLAB:validators:mustBe' row{1}]);
end

function options = krylov_options(given, k)
% The options of eigs and svds, from name-value pairs or the older struct.
if ~isempty(given) && isstruct(given{1})
    older = given{1};
    names = struct('tol', 'Tolerance', 'maxit', 'MaxIterations', 'p', 'SubspaceDimension', 'v0', 'StartVector', ...
        'issym', 'IsFunctionSymmetric', 'disp', 'Display', 'isreal', 'IsReal');
    fields = fieldnames(older)';
    mustBeMember(fields, fieldnames(names));
    pairs = [cellfun(@(field) names.(field), fields, 'UniformOutput', false); struct2cell(older)'];
    pairs = pairs(:, ~strcmp(fields, 'isreal'));
    given = [pairs(:)', given(2:end)];
end
options = named_options(given, 'Tolerance', 1e-14, 'MaxIterations', 300, 'SubspaceDimension', max(2 * k, 40), ...
    'StartVector', [], 'IsFunctionSymmetric', false, 'Display', false);
end

function options = optimset(varargin)
% Make or change the options of fzero, fminbnd and fminsearch.
%
% options = optimset(name, value, ...)
% options = optimset(old, name, value, ...)
% options = optimset(old, new)        the values of new that are not empty win
% options = optimset(solver)          its defaults
%
% The names are Display ('off', 'notify', 'final' or 'iter'), MaxFunEvals, MaxIter, TolFun, TolX,
% FunValCheck and OutputFcn.
%
% Example:
%     options = optimset('TolX', 1e-8, 'Display', 'off');
names = {'Display', 'MaxFunEvals', 'MaxIter', 'TolFun', 'TolX', 'FunValCheck', 'OutputFcn'};
if nargin == 1 && ~isstruct(varargin{1})
    varargin = solver_defaults(varargin{1});
end
pairs = {};
while ~isempty(varargin) && (isstruct(varargin{1}) || isempty(varargin{1}))
    if ~isempty(varargin{1})
        fields = [fieldnames(varargin{1}), struct2cell(varargin{1})]';
        pairs = [pairs, reshape(fields(:, ~cellfun('isempty', fields(2, :))), 1, [])];
    end
    varargin(1) = [];
end
unset = [names; cell(size(names))];
options = named_options([pairs, varargin], unset{:});
if ~isempty(options.Display)
    options.Display = validatestring(options.Display, {'off', 'none', 'notify', 'final', 'iter'}, '', 'Display');
end
end

function pairs = solver_defaults(solver)
if isa(solver, 'function_handle')
    solver = func2str(solver);
end
switch validatestring(solver, {'fzero', 'fminbnd', 'fminsearch'}, '', 'The solver')
    case 'fzero'
        pairs = {'TolX', eps};
    case 'fminbnd'
        pairs = {'TolX', 1e-4, 'MaxFunEvals', 500, 'MaxIter', 500};
    case 'fminsearch'
        pairs = {'TolX', 1e-4, 'TolFun', 1e-4, 'MaxFunEvals', '200*numberofvariables', 'MaxIter', '200*numberofvariables'};
end
pairs = [pairs, {'Display', 'notify', 'FunValCheck', 'off'}];
end

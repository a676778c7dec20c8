function [tolerance, limit, preconditioners, x, extra] = iteration_arguments(b, given)
% The optional arguments of pcg and lsqr: tolerance, maxit, M1, M2, x0, then those for the functions.
validateattributes(b, {'float'}, {'column'}, '', 'b');
values = {1e-6, [], [], [], []};
used = find(~cellfun('isempty', given(1:min(end, 5))));
values(used) = given(used);
[tolerance, limit, x] = values{[1 2 5]};
preconditioners = values(3:4);
preconditioners = preconditioners(~cellfun('isempty', preconditioners));
extra = given(6:end);
end

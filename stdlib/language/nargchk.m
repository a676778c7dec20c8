function problem = nargchk(low, high, count, form)
% The message for a wrong number of inputs, or [] if it is right; the older form of narginchk.
%
% message = nargchk(low, high, count)
% problem = nargchk(low, high, count, 'struct')   with the fields message and identifier
%
% Example:
%     message = nargchk(1, 2, 3)
problem = struct('message', cell(0, 1), 'identifier', cell(0, 1));
if count < low
    problem = struct('message', 'Not enough input arguments.', 'identifier', 'MATLAB:nargchk:notEnoughInputs');
elseif count > high
    problem = struct('message', 'Too many input arguments.', 'identifier', 'MATLAB:nargchk:tooManyInputs');
end
if nargin < 4 || strcmp(validatestring(form, {'string', 'struct'}), 'string')
    problem = [problem.message];
end
end

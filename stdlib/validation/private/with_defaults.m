function varargout = with_defaults(given, varargin)
% Optional arguments by position: each that is missing or empty takes its default.
if numel(given) > numel(varargin)
    error('MATLAB:TooManyInputs', 'Too many input arguments.');
end
varargout = varargin;
for k = 1:numel(given)
    if ~isempty(given{k})
        varargout{k} = given{k};
    end
end
end

function varargout = draw_parameters(args, count)
% The first COUNT arguments as floating-point arrays of the size to draw: that which follows them, or their own.
if numel(args) < count
    error('MATLAB:minrhs', 'Not enough input arguments: the distribution has %d parameters.', count);
end
varargout = cellfun(@as_float, args(1:count), 'UniformOutput', false);
arrays = varargout(~cellfun(@isscalar, varargout));
blank = 0;
if numel(args) > count
    blank = zeros(args{count + 1:end});
elseif ~isempty(arrays)
    blank = zeros(size(arrays{1}));
end
if ~all(cellfun(@(array) isequal(size(array), size(blank)), arrays))
    error('stats:random:InputSizeMismatch', 'Each parameter must be a scalar or have the size of the result, which is %s.', size_text(blank));
end
varargout = cellfun(@(parameter) parameter + blank, varargout, 'UniformOutput', false);
end

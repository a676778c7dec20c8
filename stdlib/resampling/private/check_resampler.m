function check_resampler(R, dimensions)
% Fails unless R is a resampler for this many dimensions.
if ~isstruct(R) || ~isscalar(R) || ~all(isfield(R, {'ndims', 'padmethod', 'resamp_fcn', 'rdata'}))
    error('images:resampling:invalidResampler', 'The resampler must be a struct from makeresampler.');
end
if isfinite(R.ndims) && R.ndims ~= dimensions
    error('images:resampling:dimensionMismatch', 'The resampler is for %d dimensions, not %d.', R.ndims, dimensions);
end
end

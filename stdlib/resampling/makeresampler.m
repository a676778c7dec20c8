function R = makeresampler(varargin)
% Say how tformarray and imtransform find values between and beyond pixels.
%
% R = makeresampler(interpolant, padding)
%     interpolant   'nearest', 'linear', 'cubic', {half_width, positive_half} for a sampled kernel,
%                   or a cell array with one of these for each dimension
%     padding       'fill' blends the fill value into the edge and 'bound' does not;
%                   'replicate', 'symmetric' and 'circular' continue the image
% R = makeresampler(Name, Value, ...)
%     'Type' ('separable' or 'custom'), 'PadMethod', 'Interpolant', 'NDims', 'CustomData', and 'ResampleFcn',
%     which is called as B = f(A, M, tdims_A, tdims_B, fsize_A, fsize_B, F, R)
%
% Example:
%     R = makeresampler({'cubic', 'nearest'}, 'symmetric');
narginchk(2, 12);
pairs = varargin;
if nargin == 2 && ~(ischar(pairs{1}) && any(strcmpi(pairs{1}, {'Type', 'PadMethod', 'Interpolant', 'NDims'})))
    pairs = {'Interpolant', pairs{1}, 'PadMethod', pairs{2}};
end
options = named_options(pairs, 'Type', 'separable', 'PadMethod', 'bound', 'Interpolant', 'linear', 'NDims', Inf, ...
    'ResampleFcn', [], 'CustomData', []);
R.type = validatestring(options.Type, {'separable', 'custom'}, '', 'Type');
R.ndims = options.NDims;
R.padmethod = validatestring(options.PadMethod, {'bound', 'circular', 'fill', 'replicate', 'symmetric'}, '', 'padding');
if strcmp(R.type, 'custom')
    if ~isa(options.ResampleFcn, 'function_handle')
        error('images:makeresampler:missingResampleFcn', 'A custom resampler needs a function handle as ''ResampleFcn''.');
    end
    R.resamp_fcn = options.ResampleFcn;
    R.rdata = options.CustomData;
    return
end
kernels = options.Interpolant;
if iscell(kernels) && ~isempty(kernels) && ~isnumeric(kernels{1})
    R.ndims = numel(kernels);
end
% Resampling one element checks the interpolants now, and not at their first use.
sampleat(0, ones(1, min(R.ndims, max(numel(kernels), 1))), kernels, R.padmethod, 0);
R.resamp_fcn = @resample_separable;
R.rdata.K = kernels;
end

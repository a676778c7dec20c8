function S = decorrstretch(A, varargin)
% Exaggerate the differences between the bands of an image, by removing their correlation.
%
% S = decorrstretch(A)                 each band keeps its mean and deviation
% S = decorrstretch(A, name, value)
%     'Mode'          'correlation' or 'covariance'
%     'TargetMean', 'TargetSigma'    for all bands or for each, in the image's units
%     'SampleSubs'    {rows, columns} of the pixels to take the statistics from
%     'Tol'           then stretches each band, as stretchlim does with this tolerance
%
% Example:
%     imshow(decorrstretch(imread('autumn.tif'), 'Tol', 0.01))
validateattributes(A, {'uint8', 'uint16', 'int16', 'single', 'double'}, {'3d', 'real', 'nonempty', 'finite'}, '', 'The image');
options = named_options(varargin, 'Mode', 'correlation', 'TargetMean', [], 'TargetSigma', [], 'SampleSubs', {}, 'Tol', []);
rows = reshape(double(A), [], size(A, 3));
sample = rows;
if ~isempty(options.SampleSubs)
    sample = rows(sub2ind(size(A, 1:2), options.SampleSubs{:}), :);
end
centre = mean(sample, 1);
covariance = (sample - centre)' * (sample - centre) / max(size(sample, 1) - 1, 1);
deviations = sqrt(diag(covariance))';
[means, sigmas] = with_defaults({options.TargetMean, options.TargetSigma}, centre, deviations);
if ~all(ismember([numel(means), numel(sigmas)], [1, size(A, 3)]))
    error('images:decorrstretch:invalidTarget', 'A target must have one value, or one for each of the %d bands.', size(A, 3));
end
scales = ones(size(centre));
if strcmp(validatestring(options.Mode, {'correlation', 'covariance'}, '', 'Mode'), 'correlation')
    scales = 1 ./ (deviations + (deviations == 0));
end
scaled = scales' .* covariance .* scales;
[V, variances] = eig((scaled + scaled') / 2, 'vector');
varies = variances > numel(variances) * sqrt(eps) * max(variances);
whitening = scales' .* (V(:, varies) ./ sqrt(variances(varies))' * V(:, varies)');
% Bands that depend on each other come out with less than unit variance.
whitening = whitening ./ sqrt(max(diag(whitening' * covariance * whitening)', eps));
S = reshape((rows - centre) * whitening .* double(sigmas(:)') + double(means(:)'), size(A));
if isempty(options.Tol)
    S = cast(S, class(A));
    return
end
for k = 1:size(S, 3)
    band = rescale(S(:, :, k));
    S(:, :, k) = imadjust(band, stretchlim(band, options.Tol));
end
[~, restore] = unit_image(A(1));
S = restore(S);
end

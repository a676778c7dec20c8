function track = iteration_track(given, start)
% The last two estimates of an iteration and its last two corrections, fresh or from an earlier result.
track = struct('current', start, 'previous', 0, 'change', [], 'earlier_change', []);
if iscell(given) && numel(given) == 4
    if ~isequal(size(given{2}), size(start)) || ~isequal(size(given{4}), [numel(start), 2])
        error('images:deconv:invalidCell', 'The cell array is not a result for an image, PSF and subsampling of this size.');
    end
    track = struct('current', given{2}, 'previous', given{3}, 'change', given{4}(:, 1), 'earlier_change', given{4}(:, 2));
end
end

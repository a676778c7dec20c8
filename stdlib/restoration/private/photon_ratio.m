function ratio = photon_ratio(model, expected)
% The counts that were seen over those that an estimate predicts.
if any(model.readout(:))
    expected = expected + model.readout;
end
if ~all(expected(:))
    expected(expected == 0) = eps;
end
ratio = model.counts ./ expected;
if any(model.damping(:))
    % White's damping flattens the likelihood where the fit is already within the noise; ADASS III, 1994.
    ORDER = 10;
    misfit = min((model.counts .* log(max(ratio, 0) + eps) + expected - model.counts) ./ model.damping, 1);
    ratio = 1 + misfit .^ (ORDER - 1) .* (ORDER - (ORDER - 1) * misfit) .* (ratio - 1);
end
end

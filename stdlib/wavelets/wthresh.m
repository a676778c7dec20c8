function Y = wthresh(X, kind, threshold)
% Set small values to zero.
%
% Y = wthresh(X, 'h', t)    hard: those with a magnitude of at most t
% Y = wthresh(X, 's', t)    soft: the others shrink by t too
%
% Example:
%     Y = wthresh([-3 -1 0.5 5], 's', 2)
validateattributes(threshold, {'numeric'}, {'real', 'nonnegative'}, '', 'The threshold');
if strcmp(validatestring(kind, {'soft', 'hard'}, '', 'The kind'), 'soft')
    Y = sign(X) .* max(abs(X) - threshold, 0, 'includenan');
else
    Y = X .* cast(abs(X) > threshold, class(X));
end
end

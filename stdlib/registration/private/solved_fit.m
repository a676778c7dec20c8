function coefficients = solved_fit(terms, targets)
% The least-squares coefficients of the terms, which the control points must determine.
scales = max(max(abs(terms), [], 1), realmin);
if rank(terms ./ scales) < size(terms, 2)
    error('images:geotrans:requiredNonCollinearPoints', 'Too many of the points coincide or lie on one line to fix this transformation.');
end
coefficients = ((terms ./ scales) \ targets) ./ scales';
end

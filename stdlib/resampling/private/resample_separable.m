function B = resample_separable(A, M, tdimsA, tdimsB, sizeA, sizeB, F, R)
% The function of a separable resampler. M holds a subscript into A for each element of the transformed dimensions.
othersA = setdiff(1:numel(sizeA), tdimsA);
othersB = setdiff(1:numel(sizeB), tdimsB);
F = plane_fills(F, sizeA(othersA));
B = sampleat(permute(A, [tdimsA othersA]), reshape(M, [], numel(tdimsA)), R.rdata.K, R.padmethod, F);
B = ipermute(reshape(B, sizeB([tdimsB othersB])), [tdimsB othersB]);
end

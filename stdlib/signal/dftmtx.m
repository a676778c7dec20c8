function F = dftmtx(n)
% The matrix by which the discrete Fourier transform multiplies a column.
%
% F = dftmtx(n)
%
% Example:
%     F = dftmtx(4)
validateattributes(n, {'numeric'}, {'scalar', 'integer', 'nonnegative'}, '', 'n');
F = fft(eye(double(n)));
end

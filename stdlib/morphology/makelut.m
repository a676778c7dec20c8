function lut = makelut(fun, n, varargin)
% Make the table of a function of binary neighbourhoods, for bwlookup and applylut.
%
% lut = makelut(fun, n)       fun takes an n-by-n array of zeros and ones, with n 2 or 3, and gives a number
% lut = makelut(fun, n, P1, ...)
%
% Example:
%     lut = makelut(@(x) sum(x(:)) == 4, 2)
if ~isequal(n, 2) && ~isequal(n, 3)
    error('images:makelut:invalidN', 'n must be 2 or 3.');
end
fun = fcnchk(fun, numel(varargin));
n = double(n);
lut = zeros(2^(n^2), 1);
weights = reshape(2.^(0:n^2 - 1), n, n);
for k = 1:numel(lut)
    lut(k) = feval(fun, mod(floor((k - 1) ./ weights), 2), varargin{:});
end
end

function mask = boundarymask(L, conn)
% Mark the pixels that have a neighbour with another label.
%
% mask = boundarymask(L)          L holds labels, or is binary
% mask = boundarymask(L, conn)    conn is 4 or 8 (the default)
%
% Example:
%     mask = boundarymask([1 1 1 2 2 2])
validateattributes(L, {'numeric', 'logical'}, {'2d', 'real', 'finite', 'nonnegative'}, '', 'L');
if nargin < 2 || isequal(conn, 8)
    nhood = true(3);
elseif isequal(conn, 4)
    nhood = conndef(2, 'minimal');
else
    error('images:boundarymask:invalidConn', 'conn must be 4 or 8.');
end
mask = imdilate(L, nhood) ~= imerode(L, nhood);
end

function H = hilb(n, type)
% The Hilbert matrix, whose entries are 1 / (i + j - 1).
%
% H = hilb(n)
% H = hilb(n, class)
%
% Example:
%     H = hilb(3)
arguments
    n (1, 1) double
    type {mustBeMember(type, {'double', 'single'})} = 'double'
end
H = cast(1 ./ ((1:n)' + (0:n - 1)), type);
end

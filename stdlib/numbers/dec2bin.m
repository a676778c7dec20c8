function text = dec2bin(D, varargin)
% Write whole numbers in binary, one in each row; negative ones in two's complement.
%
% text = dec2bin(D)
% text = dec2bin(D, digits)   with at least this many digits
%
% Example:
%     text = dec2bin([5 200], 8)
text = dec2base(twos_complement(D), 2, varargin{:});
end

function lab = lab2uint16(lab)
% L*a*b* values in 16 bits: L times 652.8, and a and b plus 128, times 256.
%
% lab = lab2uint16(lab)    M-by-3 or M-by-N-by-3, from any of the three encodings
%
% Example:
%     lab = lab2uint16([100 0 0])
lab = recoded_lab(lab, 'uint16');
end

function lab = lab2double(lab)
% L*a*b* values as plain numbers.
%
% lab = lab2double(lab)    M-by-3 or M-by-N-by-3, from any of the three encodings
%
% Example:
%     lab = lab2double(uint8([255 128 128]))
lab = recoded_lab(lab, 'double');
end

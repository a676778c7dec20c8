function [bank, rest] = filter_bank(args, kind)
% Reads a wavelet's name or its two filters, and a 'mode' pair anywhere after them. KIND is 'd' or 'r'.
if ~isempty(args) && is_text_scalar(args{1})
    [low, high] = wfilters(args{1}, kind);
    rest = args(2:end);
elseif numel(args) > 1 && isnumeric(args{1}) && isnumeric(args{2}) && numel(args{1}) == numel(args{2}) && numel(args{1}) > 1
    [low, high, rest] = deal(args{1:2}, args(3:end));
else
    error('Wavelet:FunctionInput:InvalidFilters', 'Give the name of a wavelet, or a low-pass and a high-pass filter of one length.');
end
named = find([cellfun(@is_text_scalar, rest), true], 1);
options = named_options(rest(named:end), 'mode', dwtmode('status', 'nodisp'));
bank = struct('low', low(:), 'high', high(:), 'mode', extension_mode(options.mode));
rest = rest(1:named - 1);
end

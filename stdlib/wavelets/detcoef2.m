function varargout = detcoef2(kind, C, S, level)
% Details from the result of wavedec2.
%
% D = detcoef2(kind, C, S, level)             kind is 'h', 'v' or 'd'
% [H, V, D] = detcoef2('all', C, S, level)    with one output, side by side
% row = detcoef2('compact', C, S, level)
%
% Example:
%     [C, S] = wavedec2(magic(8), 2, 'haar');
%     H = detcoef2('h', C, S, 2)
kind = validatestring(kind, {'horizontal', 'vertical', 'diagonal', 'all', 'compact'}, '', 'The kind');
varargout = arrayfun(@(which) stored_band(C, S, level, which), find(kind(1) == 'hvd' | any(kind(1) == 'ac')), 'UniformOutput', false);
if kind(1) == 'c'
    varargout = {reshape(cat(4, varargout{:}), 1, [])};
elseif nargout < 2
    varargout = {[varargout{:}]};
end
end

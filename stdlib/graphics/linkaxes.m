function linkaxes(ax, which)
% Keep the limits of several axes the same.
%
% linkaxes(ax)
% linkaxes(ax, which)    'x', 'y', 'z', a combination such as 'xy', or 'off'
%
% Example:
%     linkaxes([subplot(2, 1, 1), subplot(2, 1, 2)], 'x')
arguments
    ax
    which {mustBeMember(which, {'x', 'y', 'z', 'xy', 'xz', 'yz', 'xyz', 'off'})} = 'xyz'
end
ax = findobj(ax, 'flat', 'Type', 'axes');
set(ax, {'XLimLinks', 'YLimLinks', 'ZLimLinks'}, {[], [], []});
for letter = upper(intersect(char(which), 'xyz'))
    limits = cell2mat(get(ax, {[letter 'Lim']}));
    set(ax, [letter 'LimLinks'], ax, [letter 'Lim'], [min(limits(:, 1)), max(limits(:, 2))]);
end
end
